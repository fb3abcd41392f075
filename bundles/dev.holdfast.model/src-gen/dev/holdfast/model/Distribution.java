/**
 */
package dev.holdfast.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Distribution</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A law of the time to failure or to repair, stated by its own parameters or by mean and CV.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Distribution#getLaw <em>Law</em>}</li>
 *   <li>{@link dev.holdfast.model.Distribution#getRate <em>Rate</em>}</li>
 *   <li>{@link dev.holdfast.model.Distribution#getMean <em>Mean</em>}</li>
 *   <li>{@link dev.holdfast.model.Distribution#getCv <em>Cv</em>}</li>
 *   <li>{@link dev.holdfast.model.Distribution#getShape <em>Shape</em>}</li>
 *   <li>{@link dev.holdfast.model.Distribution#getScale <em>Scale</em>}</li>
 *   <li>{@link dev.holdfast.model.Distribution#getLocation <em>Location</em>}</li>
 *   <li>{@link dev.holdfast.model.Distribution#getMedian <em>Median</em>}</li>
 *   <li>{@link dev.holdfast.model.Distribution#getDuration <em>Duration</em>}</li>
 *   <li>{@link dev.holdfast.model.Distribution#getProbability <em>Probability</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getDistribution()
 * @model
 * @generated
 */
public interface Distribution extends EObject {
	/**
	 * Returns the value of the '<em><b>Law</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the law; exponential if absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Law</em>' attribute.
	 * @see #setLaw(String)
	 * @see dev.holdfast.model.HoldfastPackage#getDistribution_Law()
	 * @model
	 * @generated
	 */
	String getLaw();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Distribution#getLaw <em>Law</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Law</em>' attribute.
	 * @see #getLaw()
	 * @generated
	 */
	void setLaw(String value);

	/**
	 * Returns the value of the '<em><b>Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rate</em>' attribute.
	 * @see #setRate(String)
	 * @see dev.holdfast.model.HoldfastPackage#getDistribution_Rate()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getRate();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Distribution#getRate <em>Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rate</em>' attribute.
	 * @see #getRate()
	 * @generated
	 */
	void setRate(String value);

	/**
	 * Returns the value of the '<em><b>Mean</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Mean</em>' attribute.
	 * @see #setMean(String)
	 * @see dev.holdfast.model.HoldfastPackage#getDistribution_Mean()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getMean();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Distribution#getMean <em>Mean</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mean</em>' attribute.
	 * @see #getMean()
	 * @generated
	 */
	void setMean(String value);

	/**
	 * Returns the value of the '<em><b>Cv</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cv</em>' attribute.
	 * @see #setCv(String)
	 * @see dev.holdfast.model.HoldfastPackage#getDistribution_Cv()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getCv();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Distribution#getCv <em>Cv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cv</em>' attribute.
	 * @see #getCv()
	 * @generated
	 */
	void setCv(String value);

	/**
	 * Returns the value of the '<em><b>Shape</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Shape</em>' attribute.
	 * @see #setShape(String)
	 * @see dev.holdfast.model.HoldfastPackage#getDistribution_Shape()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getShape();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Distribution#getShape <em>Shape</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shape</em>' attribute.
	 * @see #getShape()
	 * @generated
	 */
	void setShape(String value);

	/**
	 * Returns the value of the '<em><b>Scale</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Scale</em>' attribute.
	 * @see #setScale(String)
	 * @see dev.holdfast.model.HoldfastPackage#getDistribution_Scale()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getScale();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Distribution#getScale <em>Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scale</em>' attribute.
	 * @see #getScale()
	 * @generated
	 */
	void setScale(String value);

	/**
	 * Returns the value of the '<em><b>Location</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Location</em>' attribute.
	 * @see #setLocation(String)
	 * @see dev.holdfast.model.HoldfastPackage#getDistribution_Location()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getLocation();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Distribution#getLocation <em>Location</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Location</em>' attribute.
	 * @see #getLocation()
	 * @generated
	 */
	void setLocation(String value);

	/**
	 * Returns the value of the '<em><b>Median</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Median</em>' attribute.
	 * @see #setMedian(String)
	 * @see dev.holdfast.model.HoldfastPackage#getDistribution_Median()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getMedian();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Distribution#getMedian <em>Median</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Median</em>' attribute.
	 * @see #getMedian()
	 * @generated
	 */
	void setMedian(String value);

	/**
	 * Returns the value of the '<em><b>Duration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Duration</em>' attribute.
	 * @see #setDuration(String)
	 * @see dev.holdfast.model.HoldfastPackage#getDistribution_Duration()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getDuration();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Distribution#getDuration <em>Duration</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Duration</em>' attribute.
	 * @see #getDuration()
	 * @generated
	 */
	void setDuration(String value);

	/**
	 * Returns the value of the '<em><b>Probability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Probability</em>' attribute.
	 * @see #setProbability(String)
	 * @see dev.holdfast.model.HoldfastPackage#getDistribution_Probability()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getProbability();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Distribution#getProbability <em>Probability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Probability</em>' attribute.
	 * @see #getProbability()
	 * @generated
	 */
	void setProbability(String value);

} // Distribution
