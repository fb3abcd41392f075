/**
 */
package dev.holdfast.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A saved analysis.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Study#getAnalysis <em>Analysis</em>}</li>
 *   <li>{@link dev.holdfast.model.Study#getSubject <em>Subject</em>}</li>
 *   <li>{@link dev.holdfast.model.Study#getTime <em>Time</em>}</li>
 *   <li>{@link dev.holdfast.model.Study#getOptions <em>Options</em>}</li>
 *   <li>{@link dev.holdfast.model.Study#getRequirements <em>Requirements</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getStudy()
 * @model
 * @generated
 */
public interface Study extends Element {
	/**
	 * Returns the value of the '<em><b>Analysis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id of the analysis.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Analysis</em>' attribute.
	 * @see #setAnalysis(String)
	 * @see dev.holdfast.model.HoldfastPackage#getStudy_Analysis()
	 * @model required="true"
	 * @generated
	 */
	String getAnalysis();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Study#getAnalysis <em>Analysis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Analysis</em>' attribute.
	 * @see #getAnalysis()
	 * @generated
	 */
	void setAnalysis(String value);

	/**
	 * Returns the value of the '<em><b>Subject</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The first diagram if absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Subject</em>' reference.
	 * @see #setSubject(Diagram)
	 * @see dev.holdfast.model.HoldfastPackage#getStudy_Subject()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Diagram getSubject();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Study#getSubject <em>Subject</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Subject</em>' reference.
	 * @see #getSubject()
	 * @generated
	 */
	void setSubject(Diagram value);

	/**
	 * Returns the value of the '<em><b>Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The mission time of the model if absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Time</em>' attribute.
	 * @see #setTime(String)
	 * @see dev.holdfast.model.HoldfastPackage#getStudy_Time()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getTime();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Study#getTime <em>Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Time</em>' attribute.
	 * @see #getTime()
	 * @generated
	 */
	void setTime(String value);

	/**
	 * Returns the value of the '<em><b>Options</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.Option}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Options</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getStudy_Options()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='option'"
	 * @generated
	 */
	EList<Option> getOptions();

	/**
	 * Returns the value of the '<em><b>Requirements</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.Requirement}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Requirements</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getStudy_Requirements()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='requirement'"
	 * @generated
	 */
	EList<Requirement> getRequirements();

} // Study
