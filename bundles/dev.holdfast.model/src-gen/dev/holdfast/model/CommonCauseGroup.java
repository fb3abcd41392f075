/**
 */
package dev.holdfast.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Common Cause Group</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Components that one cause can fail together.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.CommonCauseGroup#getKind <em>Kind</em>}</li>
 *   <li>{@link dev.holdfast.model.CommonCauseGroup#getMembers <em>Members</em>}</li>
 *   <li>{@link dev.holdfast.model.CommonCauseGroup#getSplit <em>Split</em>}</li>
 *   <li>{@link dev.holdfast.model.CommonCauseGroup#getFactors <em>Factors</em>}</li>
 *   <li>{@link dev.holdfast.model.CommonCauseGroup#getRepair <em>Repair</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getCommonCauseGroup()
 * @model
 * @generated
 */
public interface CommonCauseGroup extends Element {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link dev.holdfast.model.CommonCauseKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see dev.holdfast.model.CommonCauseKind
	 * @see #isSetKind()
	 * @see #unsetKind()
	 * @see #setKind(CommonCauseKind)
	 * @see dev.holdfast.model.HoldfastPackage#getCommonCauseGroup_Kind()
	 * @model unsettable="true" required="true"
	 * @generated
	 */
	CommonCauseKind getKind();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.CommonCauseGroup#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see dev.holdfast.model.CommonCauseKind
	 * @see #isSetKind()
	 * @see #unsetKind()
	 * @see #getKind()
	 * @generated
	 */
	void setKind(CommonCauseKind value);

	/**
	 * Unsets the value of the '{@link dev.holdfast.model.CommonCauseGroup#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetKind()
	 * @see #getKind()
	 * @see #setKind(CommonCauseKind)
	 * @generated
	 */
	void unsetKind();

	/**
	 * Returns whether the value of the '{@link dev.holdfast.model.CommonCauseGroup#getKind <em>Kind</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Kind</em>' attribute is set.
	 * @see #unsetKind()
	 * @see #getKind()
	 * @see #setKind(CommonCauseKind)
	 * @generated
	 */
	boolean isSetKind();

	/**
	 * Returns the value of the '<em><b>Members</b></em>' reference list.
	 * The list contents are of type {@link dev.holdfast.model.Component}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Members</em>' reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getCommonCauseGroup_Members()
	 * @model resolveProxies="false"
	 * @generated
	 */
	EList<Component> getMembers();

	/**
	 * Returns the value of the '<em><b>Split</b></em>' attribute.
	 * The literals are from the enumeration {@link dev.holdfast.model.CommonCauseSplit}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Split</em>' attribute.
	 * @see dev.holdfast.model.CommonCauseSplit
	 * @see #setSplit(CommonCauseSplit)
	 * @see dev.holdfast.model.HoldfastPackage#getCommonCauseGroup_Split()
	 * @model
	 * @generated
	 */
	CommonCauseSplit getSplit();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.CommonCauseGroup#getSplit <em>Split</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Split</em>' attribute.
	 * @see dev.holdfast.model.CommonCauseSplit
	 * @see #getSplit()
	 * @generated
	 */
	void setSplit(CommonCauseSplit value);

	/**
	 * Returns the value of the '<em><b>Factors</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.Factor}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In order of the number of members that fail together.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Factors</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getCommonCauseGroup_Factors()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='factor'"
	 * @generated
	 */
	EList<Factor> getFactors();

	/**
	 * Returns the value of the '<em><b>Repair</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The repair of a common failure; that of the slowest member if absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Repair</em>' containment reference.
	 * @see #setRepair(Distribution)
	 * @see dev.holdfast.model.HoldfastPackage#getCommonCauseGroup_Repair()
	 * @model containment="true"
	 * @generated
	 */
	Distribution getRepair();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.CommonCauseGroup#getRepair <em>Repair</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Repair</em>' containment reference.
	 * @see #getRepair()
	 * @generated
	 */
	void setRepair(Distribution value);

} // CommonCauseGroup
