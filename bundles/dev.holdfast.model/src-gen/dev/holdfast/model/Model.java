/**
 */
package dev.holdfast.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Model</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The content of one file.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Model#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link dev.holdfast.model.Model#getName <em>Name</em>}</li>
 *   <li>{@link dev.holdfast.model.Model#getDescription <em>Description</em>}</li>
 *   <li>{@link dev.holdfast.model.Model#getMissionTime <em>Mission Time</em>}</li>
 *   <li>{@link dev.holdfast.model.Model#getLibraries <em>Libraries</em>}</li>
 *   <li>{@link dev.holdfast.model.Model#getParameters <em>Parameters</em>}</li>
 *   <li>{@link dev.holdfast.model.Model#getComponents <em>Components</em>}</li>
 *   <li>{@link dev.holdfast.model.Model#getCommonCauseGroups <em>Common Cause Groups</em>}</li>
 *   <li>{@link dev.holdfast.model.Model#getDiagrams <em>Diagrams</em>}</li>
 *   <li>{@link dev.holdfast.model.Model#getStudies <em>Studies</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getModel()
 * @model
 * @generated
 */
public interface Model extends EObject {
	/**
	 * Returns the value of the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Format Version</em>' attribute.
	 * @see #setFormatVersion(Integer)
	 * @see dev.holdfast.model.HoldfastPackage#getModel_FormatVersion()
	 * @model
	 * @generated
	 */
	Integer getFormatVersion();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Model#getFormatVersion <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Format Version</em>' attribute.
	 * @see #getFormatVersion()
	 * @generated
	 */
	void setFormatVersion(Integer value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see dev.holdfast.model.HoldfastPackage#getModel_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Model#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Description</em>' attribute.
	 * @see #setDescription(String)
	 * @see dev.holdfast.model.HoldfastPackage#getModel_Description()
	 * @model
	 * @generated
	 */
	String getDescription();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Model#getDescription <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Description</em>' attribute.
	 * @see #getDescription()
	 * @generated
	 */
	void setDescription(String value);

	/**
	 * Returns the value of the '<em><b>Mission Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The time at which studies are evaluated unless they state their own.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mission Time</em>' attribute.
	 * @see #setMissionTime(String)
	 * @see dev.holdfast.model.HoldfastPackage#getModel_MissionTime()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getMissionTime();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Model#getMissionTime <em>Mission Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mission Time</em>' attribute.
	 * @see #getMissionTime()
	 * @generated
	 */
	void setMissionTime(String value);

	/**
	 * Returns the value of the '<em><b>Libraries</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.Library}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Libraries</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getModel_Libraries()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='library'"
	 * @generated
	 */
	EList<Library> getLibraries();

	/**
	 * Returns the value of the '<em><b>Parameters</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.Parameter}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parameters</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getModel_Parameters()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='parameter'"
	 * @generated
	 */
	EList<Parameter> getParameters();

	/**
	 * Returns the value of the '<em><b>Components</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.Component}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Components</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getModel_Components()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='component'"
	 * @generated
	 */
	EList<Component> getComponents();

	/**
	 * Returns the value of the '<em><b>Common Cause Groups</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.CommonCauseGroup}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Common Cause Groups</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getModel_CommonCauseGroups()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='commonCause'"
	 * @generated
	 */
	EList<CommonCauseGroup> getCommonCauseGroups();

	/**
	 * Returns the value of the '<em><b>Diagrams</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.Diagram}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Diagrams</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getModel_Diagrams()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='diagram'"
	 * @generated
	 */
	EList<Diagram> getDiagrams();

	/**
	 * Returns the value of the '<em><b>Studies</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.Study}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Studies</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getModel_Studies()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='study'"
	 * @generated
	 */
	EList<Study> getStudies();

} // Model
